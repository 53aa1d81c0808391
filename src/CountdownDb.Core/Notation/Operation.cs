namespace CountdownDb.Notation;

internal enum Operation : byte
{
    Tile,
    Add,
    Subtract,
    Multiply,
    Divide,
    Square,
}
