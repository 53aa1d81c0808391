using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Sampling;
using CountdownDb.Searching;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Finding;

/// <summary>
/// Says in a sentence how many puzzles match. The Find page asks for this separately, so that its puzzles need not wait for the
/// count.
/// </summary>
internal sealed class MatchCount(Workspace workspace, RequestQueue queue)
{
    public const string Path = "/find/count";

    public async Task<IResult> AnswerAsync(RequestInput input)
    {
        try
        {
            using CountMatches count = new(workspace, new CountRequest(FindOptions.Read(input.Given).Query, SampleSeed: FindOptions.Seed));
            return TypedResults.Text(await queue.SearchAsync(input, count.Cost, control => Describe(count, control)));
        }
        catch (Exception error) when (Refusal.Of(error) is { } refusal)
        {
            return TypedResults.Text(PageVoice.Say(refusal.Said), statusCode: refusal.Status);
        }
    }

    /// <summary>Words a count. The margin is two standard errors, which holds the truth 19 times in 20.</summary>
    public static string InWords(Estimate estimate)
    {
        if (estimate.Error == 0)
            return estimate.Count == 1 ? "1 puzzle matches." : $"{estimate.Count:N0} puzzles match.";

        UInt128 Rounded(UInt128 number) => RoundedBy(estimate.Error, number);
        if (estimate.Count == 0)
            return $"No match turned up in a sample, so there are probably fewer than {Rounded(3 * estimate.Error):N0}.";

        // A margin that reaches below zero would read as nonsense.
        UInt128 margin = 2 * estimate.Error;
        if (estimate.Count > margin)
            return $"About {Rounded(estimate.Count):N0} puzzles match, give or take {Rounded(margin):N0}.";

        return $"Few matches turned up in a sample, so there are probably no more than about {Rounded(estimate.Count + margin):N0}.";
    }

    /// <summary>Words a count briefly, to stand beside a choice.</summary>
    public static string InBrief(Estimate estimate)
    {
        if (estimate.Error == 0)
            return $"{estimate.Count:N0}";
        if (estimate.Count > 2 * estimate.Error)
            return $"about {RoundedBy(estimate.Error, estimate.Count):N0}";

        return "rare";
    }

    private static string Describe(CountMatches count, SearchControl control)
    {
        Estimate estimate = count.Total(control);
        bool isSurelyEmpty = estimate.Count == 0 && estimate.Error == 0;
        return isSurelyEmpty ? PageVoice.Say(count.ExplainEmpty(control)) : InWords(estimate);
    }

    // Rounds a number to the size of its error, since finer digits would mean nothing.
    private static UInt128 RoundedBy(UInt128 error, UInt128 number)
    {
        UInt128 unit = 1;
        while (unit <= error / 10)
            unit *= 10;

        return (number + (unit / 2)) / unit * unit;
    }
}
