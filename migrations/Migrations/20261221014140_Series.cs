using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace CountdownDb.Migrations
{
    /// <inheritdoc />
    internal partial class Series : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "first_date",
                table: "packs",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "first_episode",
                table: "packs",
                type: "INTEGER",
                nullable: false,
                defaultValue: 1);

            migrationBuilder.AddColumn<string>(
                name: "first_name",
                table: "packs",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<string>(
                name: "dealt",
                table: "pack_puzzles",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "contests",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    board_key = table.Column<string>(type: "TEXT", nullable: false),
                    created = table.Column<string>(type: "TEXT", nullable: false),
                    state = table.Column<string>(type: "TEXT", nullable: false),
                    checksum = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_contests", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "imports",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    source = table.Column<string>(type: "TEXT", nullable: false),
                    created = table.Column<string>(type: "TEXT", nullable: true),
                    checksum = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_imports", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "pack_changes",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    pack_id = table.Column<long>(type: "INTEGER", nullable: false),
                    revision = table.Column<int>(type: "INTEGER", nullable: false),
                    made = table.Column<string>(type: "TEXT", nullable: false),
                    summary = table.Column<string>(type: "TEXT", nullable: false),
                    is_undo = table.Column<bool>(type: "INTEGER", nullable: false),
                    back = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_pack_changes", x => x.id);
                    table.ForeignKey(
                        name: "FK_pack_changes_packs_pack_id",
                        column: x => x.pack_id,
                        principalTable: "packs",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "uses",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    puzzle = table.Column<string>(type: "TEXT", nullable: false),
                    status = table.Column<string>(type: "TEXT", nullable: false),
                    pack_id = table.Column<long>(type: "INTEGER", nullable: true),
                    import_id = table.Column<long>(type: "INTEGER", nullable: true),
                    episode = table.Column<int>(type: "INTEGER", nullable: true),
                    round = table.Column<int>(type: "INTEGER", nullable: true),
                    pick = table.Column<int>(type: "INTEGER", nullable: true),
                    number = table.Column<int>(type: "INTEGER", nullable: true),
                    date = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_uses", x => x.id);
                    table.ForeignKey(
                        name: "FK_uses_imports_import_id",
                        column: x => x.import_id,
                        principalTable: "imports",
                        principalColumn: "id");
                    table.ForeignKey(
                        name: "FK_uses_packs_pack_id",
                        column: x => x.pack_id,
                        principalTable: "packs",
                        principalColumn: "id");
                });

            migrationBuilder.CreateIndex(
                name: "IX_contests_board_key",
                table: "contests",
                column: "board_key",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_pack_changes_pack_id",
                table: "pack_changes",
                column: "pack_id");

            migrationBuilder.CreateIndex(
                name: "IX_uses_date_number",
                table: "uses",
                columns: new[] { "date", "number" });

            migrationBuilder.CreateIndex(
                name: "IX_uses_import_id",
                table: "uses",
                column: "import_id");

            migrationBuilder.CreateIndex(
                name: "IX_uses_pack_id",
                table: "uses",
                column: "pack_id");

            migrationBuilder.CreateIndex(
                name: "IX_uses_puzzle",
                table: "uses",
                column: "puzzle");

            migrationBuilder.Sql(SeriesData.FromUsedPuzzles);

            migrationBuilder.DropTable(
                name: "used_puzzles");

            migrationBuilder.Sql(SeriesData.UsedPuzzlesView);
            migrationBuilder.Sql("PRAGMA user_version = 2;");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder) =>
            throw new System.NotSupportedException("Format 1 has no place for a history.");
    }
}
