using System.Security.Cryptography;
using System.Text;
using CountdownDb.App.Setup;
using CountdownDb.Packs;
using CountdownDb.Packs.Contests;

namespace CountdownDb.App.Studio;

/// <summary>
/// What a game has put into the history that no pack can hold: rounds that were dealt or typed in, and puzzles that were taken
/// back. They are kept as imports, and so are listed, undone and backed up as a file's rows are. They outlast the game.
/// </summary>
internal sealed class StudioImports(Workspace workspace, Contest contest)
{
    // The board's key is the one thing about a game that a restore keeps. It is a secret, so only a hash of it is shown.
    private string Source => $"Studio game {Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(contest.BoardKey)), 0, 4)}";

    public List<Use> All() => workspace.Imports.RecordsFrom(Source);

    /// <summary>Records, as one import, those of some uses that the game has not recorded already.</summary>
    public void Add(IEnumerable<Use> uses)
    {
        Use[] missing = [.. uses.ExceptBy(All().Select(Identity), Identity)];
        if (missing.Length > 0)
            workspace.Imports.Add(Source, missing, CancellationToken.None);
    }

    public void ForgetAll() => workspace.Imports.ForgetFrom(Source);

    private static (Puzzle, UseStatus, int?) Identity(Use use) => (use.Puzzle, use.Status, use.Round);
}
