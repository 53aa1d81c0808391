namespace CountdownDb.Options;

/// <summary>Reads an option that is on or off, as people type it. An option with no text is on.</summary>
internal static class Switch
{
    public static bool Parse(string text, OptionInfo option) =>
        text.Trim().ToUpperInvariant() switch
        {
            "" or "TRUE" or "YES" or "ON" or "1" => true,
            "FALSE" or "NO" or "OFF" or "0" => false,
            _ => throw option.Refusal(text, "give true or false"),
        };
}
