namespace CountdownDb.Problems;

internal static class Remedies
{
    public static Advice Joined(this Remedy remedy, string before, string after = "", Message? about = null) =>
        new(remedy, before, after, about);

    public static Advice About(this Remedy remedy, Message about) => new(remedy, About: about);
}
