namespace CountdownDb.Problems;

/// <summary>A value that each front end words in its own way.</summary>
internal interface IWorded
{
    string In(Voice voice);
}
