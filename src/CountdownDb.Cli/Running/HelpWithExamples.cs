using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace CountdownDb.Cli.Running;

/// <summary>The usual help, then examples. A group of commands shows the first example of each.</summary>
internal sealed class HelpWithExamples(HelpAction standardHelp) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static IEnumerable<string> Examples(Command command) =>
        command is ToolCommand tool ? tool.Examples : command.Subcommands.Select(subcommand => Examples(subcommand).First());

    public override int Invoke(ParseResult parseResult)
    {
        int code = standardHelp.Invoke(parseResult);
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (string example in Examples(parseResult.CommandResult.Command))
            output.WriteLine($"  countdowndb {example}");
        return code;
    }
}
