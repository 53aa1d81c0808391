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

    /// <summary>The cause and the remedy, in a sentence or two.</summary>
    public override string Message => Said.In(Voice);

    /// <summary>How <see cref="Message"/> is worded. The library sets it, since its callers have no other way to reword a problem.</summary>
    internal Voice Voice { get; set; } = Voice.Plain;

    /// <summary>Exactly what went wrong, if the code covers several causes.</summary>
    internal ProblemReason? Reason { get; init; }

    /// <summary>The message with its values, for a front end to word.</summary>
    internal Message Said { get; }
}
