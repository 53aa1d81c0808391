-- One puzzle by its id. No index can hold an id, so it is split into the tiles and the target, which have one.
WITH wanted(id) AS (VALUES ('3-6-25-50-75-100:952'))
SELECT id, nearest, operations, solutions, difficulty, level, technique
FROM analysis
WHERE game = 'standard'
  AND tiles = (SELECT replace(substr(id, 1, instr(id, ':') - 1), '-', ' ') FROM wanted)
  AND target = (SELECT CAST(substr(id, instr(id, ':') + 1) AS INTEGER) FROM wanted);
