#!/usr/bin/env bash
# Times a census on one worker and on two, beside the server and over slow links, and measures what a unit costs the database.
# usage: benchmarks/cluster.sh PROGRAM BENCHMARKS USER PORT
# BENCHMARKS is this project's built program. USER may make databases on the server at 127.0.0.1:PORT.
set -euo pipefail
program=$1 benchmarks=$2 user=$3 port=$4
scratch=$(mktemp -d)
links=()
workers=()
trap 'kill "${links[@]}" "${workers[@]}"; wait; rm -rf "$scratch"' EXIT

declare -A port_at=([0]=$port)
for milliseconds in 20 100; do
  exec {said}< <(exec "$benchmarks" link "$port" $milliseconds)
  links+=($!)
  read -r -u $said "port_at[$milliseconds]"
done

url() { echo "postgres://$user@127.0.0.1:${port_at[$1]}/${2:-countdown_benchmark}"; }

counters() {
  psql "$(url 0)" -AtF ' ' -c "SELECT extract(epoch FROM clock_timestamp()), xact_commit, pg_current_wal_lsn() - '0/0'
    FROM pg_stat_database WHERE datname = current_database()"
}

# usage: measure NAME WORKERS WORKERS_MS SUBMITTER_MS FLAGS...   Each run has a new database and a new store.
measure() {
  local name=$1 count=$2 workers_at=$3 submitter_at=$4 before units
  shift 4
  psql "$(url 0 postgres)" -q -c 'DROP DATABASE IF EXISTS countdown_benchmark WITH (FORCE)' -c 'CREATE DATABASE countdown_benchmark'
  for ((worker = 0; worker < count; worker++)); do
    "$program" worker --threads 1 --cluster "$(url "$workers_at")" 2> "$scratch/worker.log" &
    workers+=($!)
    until grep -qs Joined "$scratch/worker.log"; do kill -0 $! && sleep 0.2; done
    rm "$scratch/worker.log"
  done
  before=$(counters)
  "$program" census "$@" --cluster "$(url "$submitter_at")" --db "$scratch/$name.db" --format csv > "$scratch/$name.csv" 2> /dev/null
  units=$(sqlite3 "$scratch/$name.db" 'SELECT units FROM jobs')
  echo "$before $(counters)" | awk -v name="$name" -v units="$units" '{
    printf "%s: %.1f s, %d units, %.1f a second; each %.1f transactions and %.1f KB of log\n",
      name, $4 - $1, units, units / ($4 - $1), ($5 - $2) / units, ($6 - $3) / units / 1000 }'
  kill "${workers[@]}"
  wait "${workers[@]}" || true
  workers=()
}

measure one-worker 1 0 0 --game eight
measure two-workers 2 0 0 --game eight
measure submitter-at-20 2 0 20 --game eight
measure all-at-20 2 20 20 --game eight
measure submitter-at-100 2 0 100 --game eight
measure all-at-100 2 100 100 --game eight
for totals in "$scratch"/*.csv; do cmp "$totals" "$scratch/one-worker.csv"; done
measure tiny-units 2 0 0 --game extended --size 3 --sample 170000
