namespace CountdownDb;

/// <summary>Something that the user can put right. The message gives the cause and the remedy, and can be shown as it is.</summary>
public class ProblemException : Exception
{
    internal ProblemException(ProblemCode code, Message message, Exception? cause = null)
        : base(message.ToString(), cause)
    {
        Code = code;
        Said = message;
    }

    /// <summary>The kind of problem.</summary>
    public ProblemCode Code { get; }

    /// <summary>The message with its values, for a front end to word.</summary>
    internal Message Said { get; }
}
