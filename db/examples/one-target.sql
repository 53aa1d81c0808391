-- How many steps the sets need for 947, the hardest target.
SELECT operations, count(*) AS sets
FROM results
WHERE game = 'standard' AND target = 947 AND distance = 0
GROUP BY operations;
