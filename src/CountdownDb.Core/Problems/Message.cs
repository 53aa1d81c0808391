using System.Globalization;
using System.Runtime.CompilerServices;

namespace CountdownDb.Problems;

/// <summary>Text for the user, written as an interpolated string. An option, a game, a range or a remedy in it is kept as an object until a front end words it, so one message suits a terminal, a page and a program. C# turns a conditional or a sum of interpolated strings into a plain string, which loses those objects, so give each branch this type.</summary>
[InterpolatedStringHandler]
internal sealed class Message(int literalLength, int formattedCount) : IWorded
{
    private readonly List<object> _pieces = new((2 * formattedCount) + Math.Sign(literalLength));

    public static Message Empty { get; } = "";

    /// <summary>The values that a front end words, with those of any message inside this one.</summary>
    public IEnumerable<IWorded> Values => _pieces.OfType<IWorded>().SelectMany(piece => piece is Message inner ? inner.Values : [piece]);

    public static implicit operator Message(string text)
    {
        Message message = new(text.Length, 0);
        message.AppendLiteral(text);
        return message;
    }

    /// <summary>The message of any exception, with its values if it has them.</summary>
    public static Message Of(Exception error) => error is ProblemException problem ? problem.Said : error.Message;

    /// <summary>Joins sentences with spaces, and passes over any that is null. Returns null if none is left.</summary>
    public static Message? Sentences(IEnumerable<Message?> sentences)
    {
        Message? joined = null;
        foreach (Message sentence in sentences.OfType<Message>())
            joined = joined is null ? sentence : (Message)$"{joined} {sentence}";
        return joined;
    }

    /// <summary>Marks a message as a warning. A page shows that by colour, and a terminal by a word before it.</summary>
    public static Message Warning(Message words) => $"{new WarningMark()}{words}";

    public void AppendLiteral(string text) => _pieces.Add(text);

    public void AppendFormatted(object? value, string? format = null) =>
        _pieces.Add(
            value switch
            {
                IWorded worded => worded,
                Remedy remedy => new Advice(remedy),
                IFormattable number => number.ToString(format, CultureInfo.InvariantCulture),
                _ => value?.ToString() ?? "",
            }
        );

    /// <summary>A copy with some text replaced wherever it stands outside the values.</summary>
    public Message Replace(string old, string replacement)
    {
        Message copy = new(0, _pieces.Count);
        copy._pieces.AddRange(
            _pieces.Select(piece => piece is string text ? text.Replace(old, replacement, StringComparison.Ordinal) : piece)
        );
        return copy;
    }

    public string In(Voice voice) => string.Concat(_pieces.Select(piece => piece is IWorded worded ? worded.In(voice) : (string)piece));

    public override string ToString() => In(Voice.Plain);

    private sealed class WarningMark : IWorded
    {
        public string In(Voice voice) => voice.BeforeWarning;
    }
}
