using System.Globalization;
using System.Text.RegularExpressions;

namespace CountdownDb.Files.Reading.Workbooks;

/// <summary>Gives a cell's number as text. A date is stored as a count of days, and only the cell's format says that it is one.</summary>
internal sealed partial class CellFormats
{
    private const int DaysFrom1900To1904 = 1_462;
    private const int LastDay = 2_958_465;

    private readonly List<bool> _isDateByStyle = [];

    /// <param name="styles">The workbook's part of that name, if it has one. It is read and closed.</param>
    public CellFormats(XmlPart? styles, bool isFrom1904)
    {
        DaysBehind = isFrom1904 ? DaysFrom1900To1904 : 0;
        Dictionary<string, bool> own = [];
        using (styles)
        {
            foreach (string element in styles?.Inside() ?? [])
            {
                if (element == "numFmts")
                    own = Formats(styles!, "numFmt", (id, xml) => DateLetter().IsMatch(Literal().Replace(xml["formatCode"], "")))
                        .DistinctBy(one => one.Id)
                        .ToDictionary();
                else if (element == "cellXfs")
                    _isDateByStyle.AddRange(
                        Formats(styles!, "xf", (id, _) => own.GetValueOrDefault(id, IsBuiltInDate(id))).Select(one => one.IsDate)
                    );
            }
        }
    }

    /// <summary>What to add to its counts of days to get the usual ones. Workbooks from old Macs count from 1904.</summary>
    public int DaysBehind { get; }

    // A spreadsheet turns "1 2 3" into a date and "3:6" into a time. The tiles are gone by then, so neither is written to read as tiles.
    public string Text(string value, string style)
    {
        if (!double.TryParse(value, CultureInfo.InvariantCulture, out double number))
            return value;

        bool isDate = int.TryParse(style, CultureInfo.InvariantCulture, out int index) && _isDateByStyle.ElementAtOrDefault(index);
        if (!isDate || !(number >= 0 && number + DaysBehind < LastDay))
            return AsShown(number).ToString(CultureInfo.InvariantCulture);
        if (number < 2)
            return DateTime.FromOADate(number).ToString("HH'h'mm", CultureInfo.InvariantCulture);

        DateTime time = DateTime.FromOADate(number + DaysBehind);
        return time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss", CultureInfo.InvariantCulture);
    }

    /// <summary>A spreadsheet shows 15 digits, so a sum that it stores as 300.0000000000001 is 300 to its user.</summary>
    private static double AsShown(double number) =>
        double.Parse(number.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static IEnumerable<(string Id, bool IsDate)> Formats(XmlPart styles, string element, Func<string, XmlPart, bool> isDate) =>
        styles.Inside().Where(name => name == element).Select(_ => styles["numFmtId"]).Select(id => (id, isDate(id, styles)));

    // The second and last runs are those of East Asian editions.
    private static bool IsBuiltInDate(string id) =>
        int.TryParse(id, CultureInfo.InvariantCulture, out int number)
        && number is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    [GeneratedRegex("""["][^"]*"|\[[^\]]*\]|[\\_*].""", RegexOptions.NonBacktracking)]
    private static partial Regex Literal();

    [GeneratedRegex("[dmyhs]", RegexOptions.IgnoreCase)]
    private static partial Regex DateLetter();
}
