namespace CountdownDb.Problems;

/// <summary>A remedy in a message, with the text that joins it to the sentence. A front end that lacks the remedy leaves that text out too.</summary>
/// <param name="About">The detail that the remedy takes, if any.</param>
internal sealed record Advice(Remedy Remedy, string Before = "", string After = "", Message? About = null) : IWorded
{
    public string In(Voice voice)
    {
        string detail = About?.In(voice) ?? "";
        string? words = voice.Advise(Remedy, detail);
        return words is null ? "" : Before + words + After;
    }

    public override string ToString() => In(Voice.Plain);
}
