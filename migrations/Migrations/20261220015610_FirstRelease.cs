using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace CountdownDb.Migrations
{
    /// <inheritdoc />
    internal partial class FirstRelease : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "games",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    definition = table.Column<string>(type: "TEXT", nullable: false),
                    first_target = table.Column<int>(type: "INTEGER", nullable: false),
                    last_target = table.Column<int>(type: "INTEGER", nullable: false),
                    has_results = table.Column<bool>(type: "INTEGER", nullable: false),
                    analysis_model = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_games", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "packs",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    name = table.Column<string>(type: "TEXT", nullable: false, collation: "NOCASE"),
                    title = table.Column<string>(type: "TEXT", nullable: false),
                    seed = table.Column<long>(type: "INTEGER", nullable: false),
                    recipe = table.Column<string>(type: "TEXT", nullable: false),
                    created = table.Column<string>(type: "TEXT", nullable: false),
                    released = table.Column<string>(type: "TEXT", nullable: true),
                    checksum = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_packs", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "targets",
                columns: table => new
                {
                    target = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_targets", x => x.target);
                });

            migrationBuilder.CreateTable(
                name: "jobs",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    game_id = table.Column<long>(type: "INTEGER", nullable: false),
                    stage = table.Column<string>(type: "TEXT", nullable: false),
                    definition = table.Column<string>(type: "TEXT", nullable: false),
                    engine = table.Column<int>(type: "INTEGER", nullable: false),
                    units = table.Column<int>(type: "INTEGER", nullable: false),
                    sets = table.Column<long>(type: "INTEGER", nullable: false),
                    finished = table.Column<bool>(type: "INTEGER", nullable: false),
                    checksum = table.Column<long>(type: "INTEGER", nullable: false),
                    totals = table.Column<byte[]>(type: "BLOB", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_jobs", x => x.id);
                    table.ForeignKey(
                        name: "FK_jobs_games_game_id",
                        column: x => x.game_id,
                        principalTable: "games",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "set_results",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    game_id = table.Column<long>(type: "INTEGER", nullable: false),
                    ordinal = table.Column<long>(type: "INTEGER", nullable: false),
                    tiles = table.Column<string>(type: "TEXT", nullable: false),
                    large = table.Column<int>(type: "INTEGER", nullable: false),
                    smallest = table.Column<int>(type: "INTEGER", nullable: false),
                    largest = table.Column<int>(type: "INTEGER", nullable: false),
                    primes = table.Column<bool>(type: "INTEGER", nullable: false),
                    pairs = table.Column<bool>(type: "INTEGER", nullable: false),
                    solvable = table.Column<int>(type: "INTEGER", nullable: false),
                    checksum = table.Column<long>(type: "INTEGER", nullable: false),
                    operations = table.Column<byte[]>(type: "BLOB", nullable: false),
                    misses = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_set_results", x => x.id);
                    table.ForeignKey(
                        name: "FK_set_results_games_game_id",
                        column: x => x.game_id,
                        principalTable: "games",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "pack_puzzles",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    pack_id = table.Column<long>(type: "INTEGER", nullable: false),
                    episode = table.Column<int>(type: "INTEGER", nullable: false),
                    round = table.Column<int>(type: "INTEGER", nullable: false),
                    pick = table.Column<int>(type: "INTEGER", nullable: true),
                    game = table.Column<string>(type: "TEXT", nullable: false),
                    squares = table.Column<long>(type: "INTEGER", nullable: false),
                    tiles = table.Column<string>(type: "TEXT", nullable: false),
                    target = table.Column<int>(type: "INTEGER", nullable: false),
                    nearest = table.Column<int>(type: "INTEGER", nullable: false),
                    operations = table.Column<int>(type: "INTEGER", nullable: false),
                    peak = table.Column<string>(type: "TEXT", nullable: true),
                    expression = table.Column<string>(type: "TEXT", nullable: false),
                    steps = table.Column<string>(type: "TEXT", nullable: false),
                    solutions = table.Column<long>(type: "INTEGER", nullable: true),
                    difficulty = table.Column<int>(type: "INTEGER", nullable: true),
                    level = table.Column<int>(type: "INTEGER", nullable: true),
                    technique = table.Column<string>(type: "TEXT", nullable: true),
                    method = table.Column<string>(type: "TEXT", nullable: true),
                    method_steps = table.Column<string>(type: "TEXT", nullable: false),
                    hints = table.Column<string>(type: "TEXT", nullable: false),
                    alternatives = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_pack_puzzles", x => x.id);
                    table.ForeignKey(
                        name: "FK_pack_puzzles_packs_pack_id",
                        column: x => x.pack_id,
                        principalTable: "packs",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "used_puzzles",
                columns: table => new
                {
                    puzzle = table.Column<string>(type: "TEXT", nullable: false),
                    pack_id = table.Column<long>(type: "INTEGER", nullable: true),
                    aired = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_used_puzzles", x => x.puzzle);
                    table.ForeignKey(
                        name: "FK_used_puzzles_packs_pack_id",
                        column: x => x.pack_id,
                        principalTable: "packs",
                        principalColumn: "id");
                });

            migrationBuilder.CreateTable(
                name: "job_units",
                columns: table => new
                {
                    job_id = table.Column<long>(type: "INTEGER", nullable: false),
                    unit = table.Column<int>(type: "INTEGER", nullable: false),
                    sets = table.Column<int>(type: "INTEGER", nullable: false),
                    checksum = table.Column<long>(type: "INTEGER", nullable: false),
                    perfect = table.Column<byte[]>(type: "BLOB", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_job_units", x => new { x.job_id, x.unit });
                    table.ForeignKey(
                        name: "FK_job_units_jobs_job_id",
                        column: x => x.job_id,
                        principalTable: "jobs",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "set_analysis",
                columns: table => new
                {
                    set_id = table.Column<long>(type: "INTEGER", nullable: false),
                    checksum = table.Column<long>(type: "INTEGER", nullable: false),
                    difficulties = table.Column<byte[]>(type: "BLOB", nullable: false),
                    techniques = table.Column<byte[]>(type: "BLOB", nullable: false),
                    solutions = table.Column<byte[]>(type: "BLOB", nullable: false),
                    peaks = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_set_analysis", x => x.set_id);
                    table.ForeignKey(
                        name: "FK_set_analysis_set_results_set_id",
                        column: x => x.set_id,
                        principalTable: "set_results",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_games_definition",
                table: "games",
                column: "definition",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_jobs_definition",
                table: "jobs",
                column: "definition",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_jobs_game_id",
                table: "jobs",
                column: "game_id");

            migrationBuilder.CreateIndex(
                name: "IX_pack_puzzles_pack_id",
                table: "pack_puzzles",
                column: "pack_id");

            migrationBuilder.CreateIndex(
                name: "IX_packs_name",
                table: "packs",
                column: "name",
                unique: true,
                filter: "released IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_set_results_facts",
                table: "set_results",
                columns: new[] { "game_id", "ordinal", "large", "smallest", "largest", "primes", "pairs" });

            migrationBuilder.CreateIndex(
                name: "IX_set_results_game_id_tiles",
                table: "set_results",
                columns: new[] { "game_id", "tiles" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_used_puzzles_pack_id",
                table: "used_puzzles",
                column: "pack_id");

            migrationBuilder.Sql(FirstViews.Results);
            migrationBuilder.Sql(FirstViews.Analysis);
            migrationBuilder.Sql("PRAGMA application_id = 1128547394;");
            migrationBuilder.Sql("PRAGMA user_version = 1;");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.Sql("DROP VIEW analysis; DROP VIEW results; PRAGMA user_version = 0;");

            migrationBuilder.DropTable(
                name: "job_units");

            migrationBuilder.DropTable(
                name: "pack_puzzles");

            migrationBuilder.DropTable(
                name: "set_analysis");

            migrationBuilder.DropTable(
                name: "targets");

            migrationBuilder.DropTable(
                name: "used_puzzles");

            migrationBuilder.DropTable(
                name: "jobs");

            migrationBuilder.DropTable(
                name: "set_results");

            migrationBuilder.DropTable(
                name: "packs");

            migrationBuilder.DropTable(
                name: "games");
        }
    }
}
