global using Exact = CountdownDb.Notation.Fraction<System.Int128>;
