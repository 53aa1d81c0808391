using CountdownDb.Rules;

namespace CountdownDb.Tables;

internal enum CellKind
{
    Integer,
    Real,
    Flag,
    Text,

    /// <summary>Whole numbers: an array in JSON, and separated by spaces elsewhere.</summary>
    Integers,

    /// <summary>Lines of text: an array in JSON, and separated by semicolons elsewhere.</summary>
    Texts,

    /// <summary>Names with no space in them: an array in JSON, and separated by spaces elsewhere.</summary>
    Words,
}

/// <summary>One value of one row. A plain number is not boxed, since an export can have a hundred million.</summary>
internal readonly struct Cell
{
    private static readonly object Plain = new();

    private Cell(long number, object? value)
    {
        Number = number;
        Value = value;
    }

    public long Number { get; }

    /// <summary>Anything but a plain number: null, text, a list, a flag, a real or a number past 64 bits.</summary>
    public object? Value { get; }

    public bool IsNumber => ReferenceEquals(Value, Plain);

    public static implicit operator Cell(long number) => new(number, Plain);

    public static implicit operator Cell(long? number) => new(number ?? 0, number is null ? null : Plain);

    public static implicit operator Cell(string? text) => new(0, text);

    public static implicit operator Cell(bool flag) => new(0, flag);

    public static implicit operator Cell(TileSet tiles) => new(0, tiles);

    public static Cell Big(UInt128? number) => number <= long.MaxValue ? (long)number.Value : new Cell(0, number);

    public static Cell Signed(Int128 number) => number >= long.MinValue && number <= long.MaxValue ? (long)number : new Cell(0, number);

    public static Cell Flag(bool? flag) => new(0, flag);

    public static Cell Real(double? number) => new(0, number);

    public static Cell List(IReadOnlyList<string>? lines) => new(0, lines);

    public static Cell Words(IReadOnlyList<string>? words) => new(0, words is null ? null : new WordList(words));

    public static Cell List(long[] numbers) => new(0, numbers);

    /// <summary>A whole number or null, for a format that has nothing wider than 64 bits.</summary>
    public long? In64Bits(Heading heading, string format)
    {
        if (IsNumber)
            return Number;
        if (Value is not null)
            throw new InputException(
                $"The {heading.Name} {this} is too large for {format}'s 64 bits: leave that column out, or write .csv."
            );

        return null;
    }

    /// <summary>The value as it stands in CSV or a table.</summary>
    public override string ToString() =>
        Value switch
        {
            _ when IsNumber => $"{Number}",
            null => "",
            bool flag => flag ? "true" : "false",
            long[] numbers => string.Join(' ', numbers),
            WordList words => string.Join(' ', words),
            IReadOnlyList<string> lines => string.Join("; ", lines),
            _ => $"{Value}",
        };

    private sealed class WordList(IEnumerable<string> words) : List<string>(words);
}
