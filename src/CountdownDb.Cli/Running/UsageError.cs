using System.CommandLine;

namespace CountdownDb.Cli.Running;

/// <summary>A command line that cannot be parsed, as one sentence.</summary>
internal static class UsageError
{
    public static InputException From(ParseResult parsed) =>
        parsed.UnmatchedTokens.Count > 0
            ? Unknown(parsed, parsed.UnmatchedTokens[0])
            : new(
                $"{parsed.Errors[0].Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal).TrimEnd('.')}: see {Help(parsed)}."
            );

    public static InputException Unknown(ParseResult parsed, string word)
    {
        Command command = parsed.CommandResult.Command;
        string? likely = command
            .Options.Concat(parsed.RootCommandResult.Command.Options)
            .Select(option => option.Name)
            .Concat(command.Subcommands.Select(subcommand => subcommand.Name))
            .Where(name => word.Length <= 2 * name.Length && Edits(name, word) <= 2)
            .MinBy(name => Edits(name, word));
        return new(
            $"{InputException.Quote(word)} is not understood here: {(likely is null ? "" : $"try {likely}, or ")}see {Help(parsed)}."
        );
    }

    private static string Help(ParseResult parsed) => $"'{ToolCommand.FullName(parsed.CommandResult.Command)} --help'";

    private static int Edits(string one, string other)
    {
        int[] row = [.. Enumerable.Range(0, other.Length + 1)];
        foreach (char letter in one)
        {
            int diagonal = row[0]++;
            for (int at = 1; at < row.Length; at++)
                (row[at], diagonal) = (Math.Min(Math.Min(row[at], row[at - 1]) + 1, diagonal + (letter == other[at - 1] ? 0 : 1)), row[at]);
        }

        return row[^1];
    }
}
