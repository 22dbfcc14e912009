#include <GL/gl.h>
#define FOG_END 40.0f

static const GLfloat fogColour[4] = {0.2f, 0.4f, 0.6f, 1.0f};
static GLuint modes[] = {GL_EXP, GL_EXP2, GL_LINEAR};
static int chosen = 2;

void setUp(void) {
  glEnable(GL_FOG);
  glFogi(GL_FOG_MODE, modes[chosen]);
  glFogfv(GL_FOG_COLOR, fogColour);
  glFogf(GL_FOG_START, (GLfloat)5);
  glFogf(GL_FOG_END, FOG_END);
#if 0
  glFogf(GL_FOG_END, 2.0f);
#endif
  glHint(GL_FOG_HINT, GL_NICEST);
}
