namespace CountdownDb.ReachSweep.Vectors;

/// <summary>A register of 32-bit lanes. The kernel is written once against this, and compiled for each width.</summary>
internal unsafe interface ILanes<TSelf>
    where TSelf : struct, ILanes<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf Of(uint value);

    static abstract TSelf Load(uint* source);

    static abstract void Store(TSelf lanes, uint* destination);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator |(TSelf left, TSelf right);

    // In a shift or rotation, every lane of `bits` holds the same count.
    static abstract TSelf operator <<(TSelf lanes, TSelf bits);

    static abstract TSelf operator >>(TSelf lanes, TSelf bits);

    static abstract TSelf RotateRight(TSelf lanes, TSelf bits);

    static abstract TSelf Distance(TSelf left, TSelf right);

    /// <summary>The lanes, read as signed, as the bits of floats.</summary>
    static abstract TSelf ToFloats(TSelf lanes);

    static abstract TSelf Reciprocals(TSelf floats);

    /// <summary>The nearest whole numbers to the products of floats. A product past 2^31 gives something past 2^30.</summary>
    static abstract TSelf RoundedProducts(TSelf floats, TSelf otherFloats);

    /// <summary>The lanes where the other two agree, and 0 elsewhere.</summary>
    static abstract TSelf WhereEqual(TSelf lanes, TSelf left, TSelf right);

    /// <summary>Appends the lanes whose key is below the bound, and returns the new end. May write a whole register.</summary>
    static abstract uint* AppendWhereBelow(TSelf lanes, TSelf keys, TSelf bound, uint* end);

    /// <summary>Turns 64 bytes, each 0 or 255, into 64 bits, and zeroes them.</summary>
    static abstract ulong TakeMarks(byte* marks);
}
