"""Fails if Maven's test reports, below the current folder, show a test that was skipped.

The only excuse is that a test needs the public cases, and ../shared is not there.
"""

import sys
from pathlib import Path
from xml.etree import ElementTree

# Fixtures.publicCase gives this reason.
EXCUSE = "the public cases are not beside the checkout"

reports = sorted(Path().glob("**/target/*-reports/TEST-*.xml"))
problems = [] if reports else ["There are no test reports."]
for report in reports:
    tests = list(ElementTree.parse(report).iter("testcase"))
    # An assumption that fails in @BeforeAll leaves an empty report, and no record of a skip.
    if not tests:
        problems.append(f"No test ran: {report}")
    for test in tests:
        for skip in test.iter("skipped"):
            reason = (skip.get("message") or skip.text or "").strip().partition("\n")[0]
            if EXCUSE not in reason or Path("../shared").exists():
                problems.append(f"Skipped: {test.get('classname')} {test.get('name')}: {reason}")
sys.exit("\n".join(problems) or None)
