return {
  { name = "brine", terrain = "ocean" },
  { name = "tarn", terrain = "lake" },
  { name = "strand", terrain = "coast" },
  { name = "machair", cover = "grass" },
}
