#!/usr/bin/env bash
# Times one census on one worker and on two, and measures what a unit costs the database.
# usage: benchmarks/cluster.sh PROGRAM postgres://USER@127.0.0.1:PORT/EMPTY_DATABASE
set -euo pipefail
program=$1
export COUNTDOWNDB_CLUSTER=$2
scratch=$(mktemp -d)
workers=()
trap 'kill "${workers[@]}"; wait; rm -rf "$scratch"' EXIT

join() {
  "$program" worker --threads 1 2> "$scratch/worker-${#workers[@]}.log" &
  workers+=($!)
  sleep 3
}

counters() {
  psql "$COUNTDOWNDB_CLUSTER" -AtF ' ' -c "SELECT extract(epoch FROM clock_timestamp()), xact_commit, pg_current_wal_lsn() - '0/0'
    FROM pg_stat_database WHERE datname = current_database()"
}

# Each run has a new store, and keeps its totals for comparison.
measure() {
  local name=$1 before units
  shift
  before=$(counters)
  "$program" census "$@" --db "$scratch/$name.db" --format csv > "$scratch/$name.csv" 2> /dev/null
  units=$(sqlite3 "$scratch/$name.db" 'SELECT units FROM jobs')
  echo "$before $(counters)" | awk -v name="$name" -v units="$units" '{
    printf "%s: %.1f s, %d units, %.1f a second; each %.1f transactions and %.1f KB of log\n",
      name, $4 - $1, units, units / ($4 - $1), ($5 - $2) / units, ($6 - $3) / units / 1000 }'
}

job=(--game extended --each-tile 41..92)
join
measure one-worker "${job[@]}"
join
measure two-workers "${job[@]}"
cmp "$scratch/one-worker.csv" "$scratch/two-workers.csv"
measure tiny-units --game extended --size 3 --sample 170000
