"""Posts 40 MB with urllib: whole, in chunks, and to a wrong path. Prints each refusal."""

import sys
import urllib.error
import urllib.request
from xml.etree import ElementTree

service = sys.argv[1]
megabyte = b" " * 2**20
client = urllib.request.build_opener(urllib.request.ProxyHandler({}))
for address, body in (
    (service, 40 * megabyte),
    (service, iter(40 * [megabyte])),
    (service + "x", 40 * megabyte),
):
    try:
        client.open(address, body)
    except urllib.error.HTTPError as refusal:
        print(refusal.code, ElementTree.parse(refusal).findall(".//{*}ExceptionText")[-1].text)
