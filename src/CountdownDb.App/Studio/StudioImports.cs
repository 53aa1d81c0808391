using System.Security.Cryptography;
using System.Text;
using CountdownDb.App.Setup;
using CountdownDb.Packs.Contests;
using CountdownDb.Packs.History;

namespace CountdownDb.App.Studio;

/// <summary>
/// A game's records in the history that no pack can hold: rounds that were dealt or typed in, and puzzles that were taken back. They
/// are kept as imports, and so are listed, undone and backed up as a file's rows are. They remain if the game is deleted.
/// </summary>
internal sealed class StudioImports(Workspace workspace, Contest contest)
{
    // The name of the game's imports. It comes from the board's key, the one identity that a restore keeps. That key is a secret, so only
    // a hash is shown.
    private string Source => $"Studio game {Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(contest.BoardKey)), 0, 4)}";

    public List<Use> All() => workspace.Imports.RecordsFrom(Source);

    /// <summary>Records these uses as one import, apart from any that the game has already recorded.</summary>
    public void Add(IEnumerable<Use> uses)
    {
        Use[] missing = [.. uses.ExceptBy(All().Select(Identity), Identity)];
        if (missing.Length > 0)
            workspace.Imports.Add(Source, missing, CancellationToken.None);
    }

    public void ForgetAll() => workspace.Imports.ForgetFrom(Source);

    private static (Puzzle, UseStatus, int?) Identity(Use use) => (use.Puzzle, use.Status, use.Round);
}
