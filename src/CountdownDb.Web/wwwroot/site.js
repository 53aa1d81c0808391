// Every page works without scripts, except for the studio's clock and its two views keeping in step.
import { showWhatApplies } from "./conditional.js";
import { listEpisodes } from "./episodes.js";
import { countThemes, findInPlace } from "./find.js";
import { keepLive } from "./live.js";
import { offerPictures } from "./picture.js";
import { placeRefusals } from "./refusal.js";
import { fitRoom } from "./room.js";
import { changeShortlistInPlace } from "./shortlist.js";
import { runSingleBoard } from "./single-board.js";
import { runStudio } from "./studio.js";
import { refuseLargeFiles } from "./upload.js";
import { followProgress } from "./worker.js";

placeRefusals();
showWhatApplies();
findInPlace();
countThemes();
changeShortlistInPlace();
refuseLargeFiles();
followProgress();
keepLive();
runStudio();
fitRoom();
listEpisodes();
offerPictures();
runSingleBoard();
