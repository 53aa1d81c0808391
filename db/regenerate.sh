#!/usr/bin/env bash
# Writes db/schema.sql from the migrations. Run it after adding one.
set -euo pipefail
cd "$(dirname "$0")/.."
dotnet tool restore
dotnet ef migrations script --project migrations --no-transactions --output db/schema.sql
sed -i '1s/^\xEF\xBB\xBF//' db/schema.sql
