namespace CountdownDb.Rules;

/// <summary>Which model rates puzzles. A released one never changes: any change to a rating takes a new number.</summary>
internal static class ModelNumber
{
    public const string Option = "model";
    public const int First = 1;
    public const int Latest = 2;

    public static int Read(Func<string, string?> valueOf) =>
        valueOf(Option) is { } text ? (int)Numbers.Parse(text, Option, First, Latest) : Latest;
}
