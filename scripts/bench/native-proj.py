"""Times native PROJ for projections.mjs: x, y doubles on standard input, then source, target and rounds as arguments."""

import sys
import time
from array import array

from pyproj import Transformer, proj_version_str

source, target, rounds = sys.argv[1:]
points = array("d", sys.stdin.buffer.read())
transformer = Transformer.from_crs(source, target, always_xy=True)
seconds = []
for _ in range(int(rounds)):
    x, y = points[0::2], points[1::2]
    start = time.process_time()
    transformer.transform(x, y, inplace=True)
    seconds.append(time.process_time() - start)
print(min(seconds), proj_version_str)
