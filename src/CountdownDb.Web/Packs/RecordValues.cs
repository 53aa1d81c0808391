using CountdownDb.App.Editing;
using CountdownDb.App.Setup;
using CountdownDb.Packs.Editing;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Packs;

/// <summary>Reads the form that records an episode. Its field call-3 has the pick that aired in round 3, or yes, or no.</summary>
internal static class RecordValues
{
    public const string Aired = "yes";
    public const string NotAired = "no";

    private const string Prefix = "call-";

    public static string NameFor(int round) => $"{Prefix}{round}";

    public static RecordEpisode Read(RequestInput input, Workspace workspace, EditTarget target)
    {
        Dictionary<int, RoundOutcome> byRound = [];
        foreach (string name in input.Sent.Names.Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)))
        {
            if (int.TryParse(name.AsSpan(Prefix.Length), out int round) && input[name] is { } text)
                byRound[round] = text is Aired or NotAired ? new(text == Aired) : new(HasAired: true, PlaceOptions.Pick.Parse(text));
        }

        int episode = input.Given.Get(PlaceOptions.Episode) ?? throw new InputException("Say which episode was recorded.");
        return new RecordEpisode(workspace, target, episode, byRound);
    }
}
