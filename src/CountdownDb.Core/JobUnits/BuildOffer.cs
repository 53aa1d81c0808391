using CountdownDb.Notation;
using CountdownDb.Queries.Model;

namespace CountdownDb.JobUnits;

/// <summary>Offers the build that would make a slow question instant.</summary>
internal static class BuildOffer
{
    // A build that needs more disk or time than this is not offered, since no ordinary computer could do it.
    private const double MaxBytes = 2e11;
    private const double MaxCoreSeconds = 3e5;

    /// <summary>Returns the offer as a sentence with a space before it, or an empty message if no build would help.</summary>
    public static Message For(GamePart part, bool needsAnalysis, int threads)
    {
        if (part.Game.Rules.MayLackAnswer || (needsAnalysis && (!part.Game.HasAnalysis || part.Game.Model != Rules.ModelNumber.Latest)))
            return Message.Empty;

        Stage[] stages = (part.IsListed, needsAnalysis) switch
        {
            (true, _) => [Stage.Census],
            (false, true) => [Stage.Results, Stage.Analysis],
            (false, false) => [Stage.Results],
        };
        double sets = (double)part.Space.Count;
        double bytes = stages.Sum(stage => Forecast.Bytes(part.Game, stage, sets));
        if (bytes > MaxBytes || stages.Sum(stage => Forecast.RoughSeconds(JobSpec.Of(stage, part), sets)) > MaxCoreSeconds)
            return Message.Empty;

        string time = Roughly.Time(stages.Sum(stage => Forecast.Seconds(JobSpec.Of(stage, part), sets, threads)));
        string needs = part.IsListed ? $"{time} to find the sets" : $"{time} and {Roughly.Bytes(bytes)} of disk";
        WrittenOptions choice = new([.. part.Choice, needsAnalysis || !part.Game.HasAnalysis ? null : JobOptions.ResultsOnly.Is(true)]);
        return $" To make such questions instant, {Remedy.BuildGame.About($"{choice}")}, which needs about {needs}.";
    }
}
