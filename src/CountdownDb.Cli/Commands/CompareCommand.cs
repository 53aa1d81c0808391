using System.CommandLine;
using CountdownDb.App.Formats;
using CountdownDb.App.Options;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Documents.Exports;
using CountdownDb.Documents.Pdf;
using CountdownDb.Files.Printing;
using CountdownDb.Files.Writing;
using CountdownDb.Formats;
using CountdownDb.Searching;
using CountdownDb.Tables;

namespace CountdownDb.Cli.Commands;

internal sealed class CompareCommand : ToolCommand
{
    private static readonly OutputFormat[] Formats = [.. OutputFormats.Rows, OutputFormat.Html, OutputFormat.Pdf];

    private readonly Argument<string[]> _formats = new("format")
    {
        Description = "A game, a part, a saved search, or criteria as in Find's address (default: the show's game and four proposals)",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public CompareCommand()
        : base("compare", "Put formats of the game side by side: how often a round can be solved, and how hard it is.")
    {
        Arguments.Add(_formats);
        Takes([CompareOptions.ByPick, CompareOptions.Seed, CompareOptions.Exact, SearchOptions.TimeLimit, .. OutputOptions.For(Formats)]);
    }

    public override IReadOnlyList<string> Examples =>
        ["compare standard primes \"ops=5..\"", "compare standard --by large", "compare standard \"game=primes&ops=5..\" --out case.pdf"];

    public override int Run(Session session)
    {
        IReadOnlyList<string> names = session.Parsed.GetValue(_formats) is [_, ..] given ? given : FormatOptions.Proposals;
        FormatOptions.CheckCount(names.Count);
        using Destination destination = new(session, Formats);
        bool isReport = destination.Format is OutputFormat.Html or OutputFormat.Pdf;
        ScoringChoice choice = CompareOptions.Read(session.Given) with { WantsRounds = isReport };
        IReadOnlyList<Field<Scorecard>> fields = Scorecard.Fields(choice.IsByPick).Pick(session.Columns);

        List<ScoreFormat> formats =
        [
            .. names.Select(name => new ScoreFormat(session.Workspace, FormatOptions.Read(name, session.Workspace), choice)),
        ];
        Comparison comparison = new([.. formats.Select((format, index) => RunOne(session, format, $"{index + 1} of {formats.Count}"))]);
        if (isReport || destination.WantsProse)
            destination.Write(stream => ComparisonReport.Write(stream, comparison, destination.Format, session.Cancellation));
        else
            destination.WriteRows(fields, comparison.Cards);

        if (destination.Format == OutputFormat.Pdf && Lettering.WarningAbout([.. names]) is { } warning)
            session.Warn([warning]);
        return ExitCode.Done;
    }

    private static ScoredFormat RunOne(Session session, ScoreFormat format, string place)
    {
        using (format)
        {
            session.SayAll(format.Query.Filter.Notes);
            using SearchControl control = session.Search($"Scoring format {place}");
            ScoredFormat scored = format.Run(control);
            if (scored.Cards.All(card => card is { IsExact: true } && !(card[Score.Kept].Mean > 0)))
                session.Say($"The format {InputException.Quote(format.Name)} keeps no round. {format.ExplainEmpty(control)}");
            return scored;
        }
    }
}
