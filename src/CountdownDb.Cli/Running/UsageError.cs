using System.CommandLine;
using CountdownDb.Notation;

namespace CountdownDb.Cli.Running;

/// <summary>A command line that cannot be parsed, as one sentence.</summary>
internal static class UsageError
{
    public static InputException From(ParseResult parsed)
    {
        if (parsed.UnmatchedTokens.Count > 0)
            return Unknown(parsed, parsed.UnmatchedTokens[0]);

        return new(
            $"{parsed.Errors[0].Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal).TrimEnd('.')}: see {Help(parsed)}."
        );
    }

    public static InputException Unknown(ParseResult parsed, string word)
    {
        Command command = parsed.CommandResult.Command;
        IEnumerable<Symbol> known = [.. command.Options, .. parsed.RootCommandResult.Command.Options, .. command.Subcommands];
        string? likely = Spelling.Likeliest(word, known.Select(symbol => symbol.Name));
        return new(
            $"{InputException.Quote(word)} is not understood here: {(likely is null ? "" : $"try {likely}, or ")}see {Help(parsed)}."
        );
    }

    private static string Help(ParseResult parsed) => $"'{ToolCommand.FullName(parsed.CommandResult.Command)} --help'";
}
