using System.Text.RegularExpressions;

namespace CountdownDb.Tests.Layout;

/// <summary>
/// Each table is written in one folder of the store. Copying and sealing stand apart: they treat every table alike, and
/// take its name as a value.
/// </summary>
[Trait(TestTier.Name, TestTier.Unit)]
public class TableWriterTests
{
    private static readonly string Store = Repository.PathOf("src/CountdownDb.Store");

    [Theory]
    [InlineData("packs", "Packs/PackWriter.cs")]
    [InlineData("pack_puzzles", "Packs/PackWriter.cs")]
    [InlineData("pack_changes", "Packs/PackWriter.cs")]
    [InlineData("uses", "History/UseWriter.cs")]
    [InlineData("imports", "History/ForgottenStore.cs History/ImportStore.cs")]
    [InlineData("forgotten", "History/ForgottenStore.cs")]
    [InlineData("searches", "Searches/SearchTable.cs")]
    [InlineData("set_results", "Results/SetWriter.cs")]
    [InlineData("games", "Checksums/GameChecksums.cs Games/GameTable.cs")]
    [InlineData("contests", "")]
    [InlineData("secrets", "")]
    public void SQL_that_changes_a_table_stands_in_its_own_folder(string table, string files) =>
        Assert.Equal(files, FilesThatMatch($@"(INTO|UPDATE|DELETE FROM) {table}\b"));

    [Fact]
    public void EF_Core_writes_the_studios_games_and_the_secrets() =>
        Assert.Equal("Contests/ContestTable.cs Secrets/SecretTable.cs", FilesThatMatch(@"StoreContext\.On\("));

    private static string FilesThatMatch(string pattern) =>
        string.Join(
            ' ',
            Directory
                .EnumerateFiles(Store, "*.cs", SearchOption.AllDirectories)
                .Where(path => Regex.IsMatch(File.ReadAllText(path), pattern))
                .Select(path => Path.GetRelativePath(Store, path).Replace('\\', '/'))
                .Where(path => !path.StartsWith("obj/", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
        );
}
