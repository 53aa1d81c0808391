namespace CountdownDb.Tests.Cli;

/// <summary>The program as a process of its own: in a shell, in another locale, and on another processor.</summary>
[Trait(TestTier.Name, TestTier.System)]
public sealed class ProcessTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void A_closed_pipe_ends_the_program_quietly_and_output_can_be_appended()
    {
        var outcome = Tool.Shell(
            _sandbox,
            """
            countdowndb query --game extended --limit all --format csv --columns id | head -n 1; echo "${PIPESTATUS[0]}"
            { countdowndb sets --count; countdowndb sets --primes --count; } > both; cat both
            """
        );
        Assert.Equal(("id\n0\n13243\n10\n", ""), (outcome.Output, outcome.Error));
    }

    [Fact]
    public void Settings_come_from_flags_then_variables_then_the_file_then_defaults()
    {
        string Store(string before, string flags = "") =>
            Tool.Shell(_sandbox, $"unset COUNTDOWNDB_DB; {before} countdowndb status {flags}").Error;
        Assert.Contains(_sandbox.PathOf("data/CountdownDb/countdown.db"), Store(""));
        File.WriteAllText(
            _sandbox.PathOf("appsettings.json"),
            """{ "Db": "file.db", "Games": { "french": { "Pool": "1..10x2,25x2,50x2,75x2,100x2", "Range": "101..999" } } }""",
            System.Text.Encoding.Unicode
        );
        Assert.Contains(_sandbox.PathOf("file.db"), Store(""));
        Assert.Contains(_sandbox.PathOf("variable.db"), Store("COUNTDOWNDB_DB=variable.db"));
        Assert.Contains(_sandbox.PathOf("flag.db"), Store("COUNTDOWNDB_DB=variable.db", "--db flag.db"));
        Assert.Equal(
            "sets,solvable\n19383,15506050\n",
            Tool.Run(_sandbox, "census --game french --format csv --columns sets,solvable").Output
        );
    }

    [Fact]
    public void The_shell_completes_commands_options_and_values()
    {
        var outcome = Tool.Shell(
            _sandbox,
            """
            source <(countdowndb completion bash)
            try() { COMP_LINE=$1 COMP_POINT=${#1}; read -ra COMP_WORDS <<< "$1"; COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _countdowndb; echo "${COMPREPLY[*]}"; }
            try "countdowndb pack cr"; try "countdowndb query --each"; try "countdowndb query --game squ"
            countdowndb --version
            """
        );
        Assert.Matches(@"^create\n--each-tile\nsquares squares-large\n\d+\.\d+\.\d+\n$", outcome.Output);
    }

    [Fact]
    public void Output_is_the_same_in_every_locale()
    {
        string[] commands =
        [
            $"census {Sandbox.SmallGame} --sample 9",
            $"query {Sandbox.SmallGame} --technique DIVIDE --sort DIFFICULTY --columns ID,DISTANCE,HINTS",
        ];
        foreach (string locale in new[] { "fr_FR.UTF-8", "de_DE.ISO-8859-1", "tr_TR.UTF-8" })
            Assert.All(commands, command =>
                Assert.Equal(_sandbox.Text(command), Tool.Run(_sandbox, command, ("LANG", locale), ("LC_ALL", locale)).Output)
            );
    }

    [Theory]
    [InlineData("DOTNET_EnableAVX512")]
    [InlineData("DOTNET_EnableAVX2")]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    public void A_narrower_processor_gives_the_same_rows(string turnedOff)
    {
        const string Query =
            "query --game specials --contains 7,87 --without 1,2,3 --distance 0.. --difficulty 40.. --limit all --format csv";
        Assert.Equal(_sandbox.Text(Query), Tool.Run(_sandbox, Query, (turnedOff, "0")).Output);
    }
}
