namespace CountdownDb.Tests.Store;

/// <summary>Damages a store at random, one byte at a time.</summary>
[Trait(TestTier.Name, TestTier.System)]
public sealed class AlteredByteTests : IDisposable
{
    private const string Game = Sandbox.SmallGame;

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void One_altered_byte_is_found_or_changes_no_answer()
    {
        string[] questions =
        [
            $"query {Game} --distance 0.. --limit all --format csv --columns id,nearest,operations,peak,solutions,difficulty",
            "pack export kept --format csv",
            $"census {Game}",
        ];
        _sandbox.Run($"build {Game}").Succeeded();
        _sandbox.Run($"pack create --name kept --episodes 20 {Game}").Succeeded();
        string[] answers = Array.ConvertAll(questions, _sandbox.Text);
        byte[] sound = File.ReadAllBytes(_sandbox.Db);
        var dice = new Dice(11);
        int found = 0;
        for (int round = 0; round < 120; round++)
        {
            byte[] altered = [.. sound];
            int at = Enumerable.Range(0, 1_000).Select(_ => dice.Next(altered.Length)).First(place => altered[place] != 0);
            altered[at] ^= (byte)dice.Next(1, 256);
            File.WriteAllBytes(_sandbox.Db, altered);
            var verify = _sandbox.Run("verify --sample 0");
            Assert.True(verify.Code is 0 or 1, $"Byte {at}: {verify.Error}");
            found += verify.Code;
            Assert.All(questions.Zip(answers), pair =>
                Assert.True(
                    _sandbox.Run(pair.First) is var outcome && (outcome.Code == 0 ? outcome.Output == pair.Second : verify.Code == 1),
                    $"Byte {at}: {pair.First}"
                )
            );
        }

        Assert.InRange(found, 90, 120);
    }
}
