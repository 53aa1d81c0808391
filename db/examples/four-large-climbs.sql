-- The highest climbs with four large tiles. This needs the analysis.
SELECT tiles, target, peak, solutions, level
FROM analysis
WHERE game = 'standard' AND large = 4 AND distance = 0
ORDER BY peak DESC
LIMIT 10;
