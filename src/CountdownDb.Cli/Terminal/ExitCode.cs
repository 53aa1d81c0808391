namespace CountdownDb.Cli.Terminal;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>A well-formed no: an invalid answer, a pack that cannot be filled, damage, a search that gave up.</summary>
    public const int No = 1;

    public const int BadInput = 2;

    /// <summary>A fault in the program itself.</summary>
    public const int Fault = 70;

    public const int Interrupted = 130;
}
