"""Adds up JUnit reports and prints the closing line of `./run test`.

usage: tally.py FAILED_STAGES REPORT...
"""

import sys
import xml.etree.ElementTree as ElementTree


def main(failed_stages: int, reports: list[str]) -> int:
    passed = failed = skipped = 0
    for report in reports:
        for case in ElementTree.parse(report).iter("testcase"):
            outcome = {child.tag for child in case}
            if outcome & {"failure", "error"}:
                failed += 1
            elif "skipped" in outcome:
                skipped += 1
            else:
                passed += 1
    # A stage can fail with no failed case: the linter does, and so does a leak found at exit.
    failed = max(failed, failed_stages)
    if skipped:
        print(f"{skipped} skipped")
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]), sys.argv[2:]))
