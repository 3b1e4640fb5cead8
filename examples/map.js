// Each library has its own axis order. The hover says which one it used.
const map = L.map('map').setView([46.9481, 7.4474], 8);
const summit = { name: 'Matterhorn', lat: 45.97639, lng: 7.65833 };
const hut = turf.point([7.67697, 45.98222]);
