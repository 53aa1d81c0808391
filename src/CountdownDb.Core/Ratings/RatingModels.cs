using CountdownDb.Analysis;
using CountdownDb.Ratings.Model1;
using CountdownDb.Ratings.QuickRating;
using CountdownDb.Rules;

namespace CountdownDb.Ratings;

internal static class RatingModels
{
    private static readonly DifficultyModel[] Released = [new FirstModel(), new QuickPlayerModel()];

    public static DifficultyModel Numbered(int number) => Released[number - ModelNumber.First];
}
