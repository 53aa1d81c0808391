using System.CommandLine;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;

namespace CountdownDb.Cli.Commands;

/// <summary>Scripts that ask the parser itself for suggestions, so that they never go out of date.</summary>
internal sealed class CompletionCommand : ToolCommand
{
    private static readonly Dictionary<string, string> Scripts = new()
    {
        ["bash"] = """
            _countdowndb() {
              local line=${COMP_LINE:0:COMP_POINT} IFS=$'\n'
              line=${line#* }
              COMPREPLY=($(compgen -W "$(countdowndb "[suggest:${#line}]" "$line" 2> /dev/null)" -- "${COMP_WORDS[COMP_CWORD]}"))
            }
            complete -o default -F _countdowndb countdowndb
            """,
        ["zsh"] = """
            _countdowndb() {
              local line=${LBUFFER#* }
              compadd -- ${(f)"$(countdowndb "[suggest:${#line}]" "$line" 2> /dev/null)"} || _files
            }
            compdef _countdowndb countdowndb
            """,
    };

    public CompletionCommand()
        : base("completion", "Print a script that makes the Tab key complete commands, options and values.") =>
        Arguments.Add(new Argument<string>("shell") { Description = "The shell to print it for" }.AcceptOnlyFromAmong([.. Scripts.Keys]));

    public override IReadOnlyList<string> Examples => ["completion bash > countdowndb.bash"];

    public override int Run(Session session)
    {
        using StreamWriter output = session.Streams.OpenText();
        output.WriteLine(Scripts[session.Parsed.GetRequiredValue<string>("shell")]);
        return ExitCode.Done;
    }
}
