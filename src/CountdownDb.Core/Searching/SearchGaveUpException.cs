namespace CountdownDb.Searching;

/// <summary>A search that stopped at its time limit. Unlike an empty result, it proves nothing.</summary>
internal sealed class SearchGaveUpException(Message said) : ProblemException(ProblemCode.GaveUp, said);
