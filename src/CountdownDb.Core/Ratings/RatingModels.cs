using CountdownDb.Analysis;
using CountdownDb.Ratings.Model1;
using CountdownDb.Ratings.Model2;
using CountdownDb.Rules;

namespace CountdownDb.Ratings;

internal static class RatingModels
{
    private static readonly DifficultyModel[] Released = [new FirstModel(), new PlayerModel(FittedWeights.All)];

    public static DifficultyModel Numbered(int number) => Released[number - ModelNumber.First];
}
