-- The targets that one set cannot reach, and how close it gets.
SELECT target, nearest, distance, operations
FROM results
WHERE game = 'standard' AND tiles = '3 6 25 50 75 100' AND distance > 0;
