namespace CountdownDb.Documents;

/// <summary>A rectangle on a slide, in points, or in a picture.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public const double SlideWidth = 960;
    public const double SlideHeight = 540;

    /// <param name="page">The width of the slide or the picture.</param>
    public static Box Centred(double top, double width, double height, double page = SlideWidth) =>
        new((page - width) / 2, top, width, height);

    /// <summary>So many squares or bars side by side in the middle, as large as will fit between the margins.</summary>
    public static Box[] Row(int count, double top, double mostWidth, double? height = null, double page = SlideWidth, double margin = 40)
    {
        const double GapShare = 0.1;
        double widths = count + ((count - 1) * GapShare);
        double width = Math.Min(mostWidth, (page - (2 * margin)) / widths);
        double left = (page - (width * widths)) / 2;
        return
        [
            .. Enumerable.Range(0, count).Select(index => new Box(left + (index * width * (1 + GapShare)), top, width, height ?? width)),
        ];
    }
}
