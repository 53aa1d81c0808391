namespace CountdownDb;

/// <summary>Input that cannot be used. The message is a sentence for the user, with the cause and the remedy.</summary>
public sealed class InputException : ProblemException
{
    internal InputException(Message message, Exception? cause = null)
        : base(ProblemCode.BadInput, message, cause) { }

    internal InputException(ProblemCode code, Message message)
        : base(code, message) { }

    /// <summary>Quotes a user's text for a message: on one line, and cut short when long.</summary>
    internal static string Quote(string text)
    {
        const int MaxLength = 60;
        string shown = text;
        if (text.Length > MaxLength)
        {
            // A character of two code units is not cut in half.
            int length = char.IsHighSurrogate(text[MaxLength - 1]) ? MaxLength - 1 : MaxLength;
            shown = text[..length] + "…";
        }

        string oneLine = string.Concat(shown.Select(letter => char.IsControl(letter) ? ' ' : letter));
        return $"'{oneLine}'";
    }
}
