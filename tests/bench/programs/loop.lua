-- loop.psm, a statement for each op.
local r0, r1, r2, r3, r4, r5, r6 = 0, 37500000, 11, 0, 0, 0, 0
local stack, sc, test = {}, 0, false
repeat
  sc = sc + 1; stack[sc] = r1
  r4 = r1 // r2
  r5 = r4 - r5
  r6 = stack[sc]; sc = sc - 1
  r3 = r6
  r1 = r1 - 1
  test = r1 == r0
until test
