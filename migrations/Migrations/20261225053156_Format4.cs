using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace CountdownDb.Migrations
{
    /// <inheritdoc />
    internal partial class Format4 : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<long>(
                name: "checksum",
                table: "games",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.CreateTable(
                name: "restored_copies",
                columns: table => new
                {
                    fingerprint = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_restored_copies", x => x.fingerprint);
                });

            migrationBuilder.CreateIndex(
                name: "IX_pack_puzzles_place",
                table: "pack_puzzles",
                columns: new[] { "pack_id", "episode", "round", "pick" });

            foreach (string trigger in FourthRules.Triggers)
                migrationBuilder.Sql(trigger);
            foreach (string statement in FourthViews.Statements)
                migrationBuilder.Sql(statement);

            migrationBuilder.Sql("PRAGMA user_version = 4;");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder) =>
            throw new System.NotSupportedException("Format 3 has no place for a puzzle that was shown and taken back.");
    }
}
