using CountdownDb.Packs.Editing;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Layout;

/// <summary>
/// Decides which revision of a pack or a game a form says that its user has seen. A page that is fetched shows the latest. A page
/// that comes back with a refusal still holds what was typed against the old revision, so its forms keep that one. Only a refusal
/// that shows the user what others have changed moves them on.
/// </summary>
internal static class SeenRevision
{
    public const string Field = "revision";

    /// <summary>The field that names the pack or the game, since one page may have forms for several.</summary>
    public const string SubjectField = "revision-of";

    public static int Of(RequestInput input, string subject, int latest)
    {
        if (input.Sent.Form is not { } sent || !int.TryParse(sent[Field], out int seen))
            return latest;

        if (sent.ContainsKey(SubjectField) && sent[SubjectField] != subject)
            return latest;

        return input.Failure is EditConflictException told ? told.ShownUpTo : seen;
    }
}
